declare module "*.pl?raw" {
  const text: string;
  export default text;
}
