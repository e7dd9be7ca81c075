/** How a command ended: its exit status, and what to print. Status 2 is for unusable input, and goes to standard error. */
export interface Outcome {
  status: number;
  text: string;
}
