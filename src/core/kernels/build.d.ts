declare const SHARED: bool;
