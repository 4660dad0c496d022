import { FailureMessage } from "../../ui/FailureMessage.tsx";
import { Modal } from "../../ui/Modal.tsx";
import { present, usePresentFailure } from "./entry.ts";

export function PresentFailure() {
  const { error } = usePresentFailure();
  return (
    <Modal
      title="Present"
      description="Close this to go back to your program."
      isOpen={error !== null}
      onOpenChange={() => usePresentFailure.setState({ error: null })}
    >
      <FailureMessage error={error} onRetry={() => present(true)} />
    </Modal>
  );
}
