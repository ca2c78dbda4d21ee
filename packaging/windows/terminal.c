/* wortflink.com. A terminal does not wait for a program that has no console, and prefers a .com to
   an .exe of the same name. So this runs wortflink.exe with the same arguments, and waits for it. */

#include <stdio.h>
#include <wchar.h>
#include <windows.h>

int main(void) {
    static wchar_t program[32768];
    DWORD length = GetModuleFileNameW(NULL, program, ARRAYSIZE(program));
    if (length > 3) {
        wmemcpy(program + length - 3, L"exe", 3);
    }
    STARTUPINFOW start = {
        .cb = sizeof start,
        .dwFlags = STARTF_USESTDHANDLES,
        .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
        .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
        .hStdError = GetStdHandle(STD_ERROR_HANDLE),
    };
    PROCESS_INFORMATION child;
    if (!CreateProcessW(program, GetCommandLineW(), NULL, NULL, TRUE, 0, NULL, NULL, &start, &child)) {
        fputs("wortflink: cannot start wortflink.exe. Keep it beside wortflink.com.\n", stderr);
        return 1;
    }
    DWORD status = 1;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return (int)status;
}
