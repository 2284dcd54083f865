import type { DomainLike } from "@hypath/geometry";
import type { HypathViewer, ViewerEventMap } from "./element/hypath-viewer.js";

/** An array literal has no tuple type, so numbers come as plain lists. The element checks their length. */
type Numbers = readonly number[] | string;

type Listeners = {
  [Type in keyof ViewerEventMap as `on${Type}`]?: (
    event: ViewerEventMap[Type] & { readonly currentTarget: HypathViewer },
  ) => void;
};

/** What `<hypath-viewer>` takes in JSX, beside the attributes of every element. */
export interface ViewerProps extends Listeners {
  domain?: DomainLike | string;
  src?: string;
  from?: Numbers;
  to?: Numbers;
  third?: Numbers;
  via?: readonly (readonly number[])[] | string;
  layers?: readonly string[] | string;
  metric?: HypathViewer["metric"];
  weight?: string;
  margin?: number | string;
  thin?: number | string;
  radii?: Numbers;
  gridH?: number | string;
  gridM?: number | string;
  window?: Numbers;
  theme?: "light" | "dark";
  controls?: "distances" | "none";
  link?: boolean | "";
}

/** What React gives its own elements, with a `ref` to a viewer. */
type ElementProps<Elements> = Elements extends { span: infer Props } ? Omit<Props, "ref"> & { ref?: Ref } : unknown;
type Ref = { current: HypathViewer | null } | ((viewer: HypathViewer | null) => unknown) | null;

// @ts-expect-error React is not installed here. In the declaration file that this becomes, a missing module is no error.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "hypath-viewer": ViewerProps & ElementProps<Omit<IntrinsicElements, "hypath-viewer">>;
    }
  }
}
