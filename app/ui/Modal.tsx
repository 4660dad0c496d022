import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { useState, type ComponentType, type ReactNode } from "react";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import "./overlays.css";

interface ModalProps {
  title: string;
  description: string;
  trigger?: ReactNode;
  size?: "large";
  isOpen?: boolean;
  onOpenChange?: (isOpen: boolean) => void;
  children: ReactNode;
}

export function Modal({ title, description, trigger, size, isOpen, onOpenChange, children }: ModalProps) {
  return (
    <Dialog.Root open={isOpen} onOpenChange={onOpenChange}>
      {trigger && <Dialog.Trigger asChild>{trigger}</Dialog.Trigger>}
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content
          className="modal"
          data-size={size}
          onEscapeKeyDown={(event) =>
            (event.target as Element).matches("[data-takes-escape]") && event.preventDefault()
          }
        >
          <Dialog.Title>{title}</Dialog.Title>
          <Dialog.Description className="faint">{description}</Dialog.Description>
          {children}
          <Dialog.Close className="button quiet icon modal-close" aria-label="Close">
            <X />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export interface Closable {
  close: () => void;
}

/** A dialog whose content is fetched when it is first opened. */
export function LazyModal({
  content: Content,
  ...props
}: Omit<ModalProps, "children"> & { content: ComponentType<Closable> }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Modal {...props} isOpen={isOpen} onOpenChange={setOpen}>
      <ErrorBoundary>
        <Content close={() => setOpen(false)} />
      </ErrorBoundary>
    </Modal>
  );
}
