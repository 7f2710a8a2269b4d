// The work of the views and commands, for the pool.
export {};
