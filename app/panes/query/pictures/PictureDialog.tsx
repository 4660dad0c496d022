import { useEffect, useState } from "react";
import type { AnswerView } from "../../../../engine/protocol.ts";
import { Modal } from "../../../ui/Modal.tsx";
import { LargePicture, type Opened } from "./LargePicture.tsx";

interface Props {
  answers: readonly AnswerView[];
  opened: Opened;
  onClose: () => void;
}

export default function PictureDialog({ answers, opened, onClose }: Props) {
  // All answers share one dialog, so it has no trigger of its own to give the focus back to.
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
  return (
    <Modal
      title="Picture of an answer"
      description="The value of a variable, drawn or in full as text."
      size="large"
      isOpen
      onOpenChange={onClose}
    >
      <LargePicture answers={answers} opened={opened} />
    </Modal>
  );
}
