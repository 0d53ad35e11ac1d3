using System.Text.RegularExpressions;

namespace IdfRaster.Gis.Disk;

/// <summary>Words what the operating system reports about a file.</summary>
internal static partial class SystemFailure
{
    /// <summary>The upper half of an HRESULT that holds a Windows error code. Elsewhere, .NET stores errno itself.</summary>
    private const uint WindowsFacility = 0x8007;

    /// <summary>Whether the system refused to read or write, as opposed to a fault in the program.</summary>
    public static bool Is(Exception error) => error is IOException or UnauthorizedAccessException || IsSizeLimit(error);

    /// <summary>Whether another program holds the file.</summary>
    public static bool IsInUse(Exception error)
    {
        if ((uint)error.HResult >> 16 == WindowsFacility)
        {
            return (error.HResult & 0xFFFF) is 32 or 33 or 1224; // SHARING_VIOLATION, LOCK_VIOLATION, USER_MAPPED_FILE
        }

        int wouldBlock = OperatingSystem.IsMacOS() ? 35 : 11;
        return error.HResult is 16 or 26 || error.HResult == wouldBlock; // EBUSY, ETXTBSY
    }

    /// <summary>What went wrong, in our words and then in the system's, which name the file.</summary>
    public static Message Describe(Exception error) => error switch
    {
        WorkFailure failure => failure.Text,
        _ when IsSizeLimit(error) => StorageMessages.FileSizeLimit,
        _ => SystemMessages.WithSystemWords(Cause(error), WordsOf(error)),
    };

    /// <summary>An exception's text, fit to quote. Some libraries put a type's name and a whole stack trace in it.</summary>
    public static string WordsOf(Exception error)
    {
        string firstLine = error.Message.Trim().Split('\r', '\n')[0];
        return TypeNames().Replace(firstLine, "").TrimEnd('.', ' ');
    }

    /// <summary>.NET reports EFBIG as a bad argument, which only its text tells from any other.</summary>
    private static bool IsSizeLimit(Exception error) =>
        error is ArgumentOutOfRangeException && error.Message.Contains("too large for the file system", StringComparison.Ordinal);

    [GeneratedRegex(@"^([\w.]+Exception: )+")]
    private static partial Regex TypeNames();

    private static Message Cause(Exception error) => error switch
    {
        UnauthorizedAccessException => SystemMessages.NoPermission,
        FileNotFoundException or DirectoryNotFoundException or DriveNotFoundException => SystemMessages.NotFound,
        PathTooLongException => SystemMessages.NameTooLong,
        _ when IsInUse(error) => SystemMessages.InUse,
        _ when (uint)error.HResult >> 16 == WindowsFacility => OfWindowsCode(error.HResult & 0xFFFF),
        _ => OfErrno(error.HResult),
    };

    private static Message OfWindowsCode(int code) => code switch
    {
        2 or 3 or 15 or 53 => SystemMessages.NotFound, // FILE_NOT_FOUND, PATH_NOT_FOUND, INVALID_DRIVE, BAD_NETPATH
        5 => SystemMessages.NoPermission, // ACCESS_DENIED
        19 => SystemMessages.ReadOnlyDisk, // WRITE_PROTECT
        39 or 112 or 1295 => SystemMessages.DiskFull, // HANDLE_DISK_FULL, DISK_FULL, DISK_QUOTA_EXCEEDED
        109 or 232 => SystemMessages.BrokenPipe, // BROKEN_PIPE, NO_DATA
        206 => SystemMessages.NameTooLong, // FILENAME_EXCED_RANGE
        223 => StorageMessages.FileSizeLimit, // FILE_TOO_LARGE
        336 => SystemMessages.IsFolder, // DIRECTORY_NOT_SUPPORTED
        _ => SystemMessages.OtherFailure,
    };

    /// <summary>Linux and macOS number the oldest errors alike, and the later ones differently.</summary>
    private static Message OfErrno(int errno) => (errno, OperatingSystem.IsMacOS()) switch
    {
        (1 or 13, _) => SystemMessages.NoPermission, // EPERM, EACCES
        (2 or 20, _) => SystemMessages.NotFound, // ENOENT, ENOTDIR
        (21, _) => SystemMessages.IsFolder, // EISDIR
        (28, _) or (122, false) or (69, true) => SystemMessages.DiskFull, // ENOSPC, EDQUOT
        (30, _) => SystemMessages.ReadOnlyDisk, // EROFS
        (32, _) => SystemMessages.BrokenPipe, // EPIPE
        (36, false) or (63, true) => SystemMessages.NameTooLong, // ENAMETOOLONG
        _ => SystemMessages.OtherFailure,
    };
}
