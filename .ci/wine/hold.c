/* Holds files open as a PDF viewer or a virus scanner does, with no leave to move them.
 * A line with a path opens that file and lets go of the last one. An empty line only lets go.
 * Each is answered with "done". */

#include <stdio.h>
#include <string.h>
#include <windows.h>

int main(void) {
    HANDLE held = INVALID_HANDLE_VALUE;
    char path[MAX_PATH];
    while (fgets(path, sizeof path, stdin)) {
        path[strcspn(path, "\r\n")] = '\0';
        HANDLE last = held;
        held = CreateFileA(path, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
        if (last != INVALID_HANDLE_VALUE) {
            CloseHandle(last);
        }
        puts(*path && held == INVALID_HANDLE_VALUE ? "failed" : "done");
        fflush(stdout);
    }
    return 0;
}
