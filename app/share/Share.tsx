import { Tabs } from "radix-ui";
import { useState } from "react";
import { ExerciseForm } from "../exercise/ExerciseForm.tsx";
import { LinkField } from "./LinkField.tsx";
import { currentLink } from "./links.ts";

export default function Share() {
  const [link] = useState(currentLink);
  return (
    <Tabs.Root className="stack share" defaultValue="link">
      <Tabs.List className="view-tabs" aria-label="What to share">
        <Tabs.Trigger value="link">This run</Tabs.Trigger>
        <Tabs.Trigger value="exercise">As an exercise</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content className="stack" value="link" tabIndex={-1}>
        <p>It opens this program, query, settings, input and view, at the current step.</p>
        <LinkField link={link} />
      </Tabs.Content>
      <Tabs.Content value="exercise" tabIndex={-1}>
        <ExerciseForm />
      </Tabs.Content>
    </Tabs.Root>
  );
}
