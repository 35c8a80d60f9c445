/**
 * Reports what slow work is doing. A `stage` is reported once, when it begins, so its message is always worth showing.
 * Any other message holds a count, and may come many times a second.
 */
export type OnProgress = (message: string, kind?: 'stage') => void;
