import { useEffect, useState } from "react";
import type { AnswerView } from "../../../engine/protocol.ts";
import { lazyComponent } from "../../ui/chunks/lazy-component.tsx";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { Modal } from "../../ui/Modal.tsx";
import type { Opened } from "./pictures/LargePicture.tsx";

const LargePicture = lazyComponent(() => import("./pictures/LargePicture.tsx"));

interface Props {
  answers: readonly AnswerView[];
  opened: Opened;
  onClose: () => void;
}

export function PictureDialog({ answers, opened, onClose }: Props) {
  // All answers share one dialog, so it has no trigger of its own to give the focus back to.
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
  return (
    <Modal
      title="Picture of an answer"
      description="In a tree, the arguments of a term hang from its name, and the elements of a list from […]."
      size="large"
      isOpen
      onOpenChange={onClose}
    >
      <ErrorBoundary>
        <LargePicture answers={answers} opened={opened} />
      </ErrorBoundary>
    </Modal>
  );
}
