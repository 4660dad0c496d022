import { create } from "zustand";

/** The camera follows the current node until the user moves it. */
export const useFollowing = create(() => ({ isFollowing: true }));

export function follow(): void {
  useFollowing.setState({ isFollowing: true });
}

export function stopFollowing(): void {
  useFollowing.setState({ isFollowing: false });
}
