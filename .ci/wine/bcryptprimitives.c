/* The one function of this Windows library that Rust needs. Wine 8 lacks it. For tests only. */

#include <windows.h>

#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE *bytes, SIZE_T count) {
    return RtlGenRandom(bytes, (ULONG)count) ? TRUE : FALSE;
}
