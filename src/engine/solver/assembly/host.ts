/** Copies a finished panel of `length` numbers out of this memory. */
export declare function keepPanel(front: i32, address: usize, length: i32): void;
