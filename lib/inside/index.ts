// profile

// life

// ends

// holdings

// books

// papers

export {};
