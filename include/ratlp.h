/* ratlp: exact linear programming. */
#ifndef RATLP_H
#define RATLP_H

#define RATLP_VERSION "0.1.0"

#ifdef __cplusplus
extern "C" {
#endif

/* The version of the library that is running, as "MAJOR.MINOR.PATCH". */
const char *ratlp_version(void);

#ifdef __cplusplus
}
#endif

#endif
