/* Holds a file open as GDAL in QGIS does, until its input ends. usage: hold.exe FILE */
#include <stdio.h>

int main(int count, char **arguments)
{
    if (count != 2 || fopen(arguments[1], "rb") == NULL)
    {
        return 1;
    }

    puts("held");
    fflush(stdout);
    getchar();
    return 0;
}
