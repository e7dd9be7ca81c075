export const MX: number = 40;
export const NX: number = 40;
