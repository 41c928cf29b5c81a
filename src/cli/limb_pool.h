/* A faster allocator for GMP's small numbers, of which a run makes millions. It changes GMP for the
 * whole process, so it belongs to the program and not to the library. */
#ifndef RATLP_CLI_LIMB_POOL_H
#define RATLP_CLI_LIMB_POOL_H

/* Call it before any number exists. It does nothing under AddressSanitizer, which has to see each
 * allocation. */
void limb_pool_install(void);

#endif
