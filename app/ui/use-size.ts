import { useLayoutEffect, useState } from "react";

/** The inner size of the element that gets the returned ref. */
export function useSize(): [{ width: number; height: number }, (element: Element | null) => void] {
  const [element, setElement] = useState<Element | null>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return [size, setElement];
}
