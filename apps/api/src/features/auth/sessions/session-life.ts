/** How long a session lasts after its last use. */
export const sessionSeconds = 30 * 24 * 3600;

/** A use is recorded only this often, so that nearly all of them write nothing. */
export const renewalSeconds = 5 * 60;
