declare module "seedrandom/lib/tychei.js" {
  export interface State {
    a: number;
    b: number;
    c: number;
    d: number;
  }
  export interface Generator {
    int32(): number;
    state(): State;
  }
  export default function tychei(seed: number, options: { state: State }): Generator;
}

declare module "jstat" {
  const jStat: {
    gammapinv(p: number, shape: number): number;
    studentt: { inv(p: number, degrees: number): number };
  };
  export default jStat;
}
