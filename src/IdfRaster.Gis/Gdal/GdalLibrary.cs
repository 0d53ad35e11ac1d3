using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using IdfRaster.Gis.Gdal.Native;

namespace IdfRaster.Gis.Gdal;

/// <summary>The installed GDAL, loaded and set up once for the process.</summary>
internal static unsafe class GdalLibrary
{
    public const string ImportName = "gdal";

    private const int OldestVersion = 3_06_00_00;

    /// <summary>We pass over each block once. GDAL's default cache, 5 % of the machine's memory, would only fill up.</summary>
    private const long CacheBytes = 96 << 20;

    private static readonly Lazy<string> Loaded = new(Load);

    public static string Version => Ask(() => Strings.Borrowed(Api.GDALVersionInfo("RELEASE_NAME")));

    public static string ProjVersion => Ask(() =>
    {
        Osr.OSRGetPROJVersion(out int major, out int minor, out int patch);
        return $"{major}.{minor}.{patch}";
    });

    /// <summary>The file that was loaded.</summary>
    public static string FilePath => Path.IsPathRooted(Loaded.Value)
        ? Loaded.Value
        : Process.GetCurrentProcess().Modules.Cast<ProcessModule>()
            .FirstOrDefault(module => module.ModuleName.StartsWith(Loaded.Value, StringComparison.OrdinalIgnoreCase))?.FileName
            ?? Loaded.Value;

    public static string? DataFolder =>
        Path.GetDirectoryName(Ask(() => Strings.Borrowed(Cpl.CPLFindFile("gdal", "gdalvrt.xsd"))));

    public static IReadOnlyList<string> ProjFolders => Ask(() => Strings.Owned(Osr.OSRGetPROJSearchPaths()));

    public static bool HasDriver(string name) => Ask(() => Api.GDALGetDriverByName(name) != 0);

    /// <exception cref="WorkFailure">GDAL is missing or too old. The message has the remedy.</exception>
    public static void EnsureLoaded() => _ = Loaded.Value;

    /// <summary>Starts to load it beside other work. That is a fifth of the time that the answer for one place takes.</summary>
    public static void LoadAhead()
    {
        if (!Loaded.IsValueCreated)
        {
            // Not a background thread: the process must not end while a native library is half loaded.
            new Thread(LoadQuietly).Start();
        }
    }

    /// <summary>The driver of this name.</summary>
    public static nint Driver(string name)
    {
        nint driver = Ask(() => Api.GDALGetDriverByName(name));
        if (driver == 0)
        {
            throw new WorkFailure(GdalMessages.NoDriver(name, GdalSearch.Remedy));
        }

        return driver;
    }

    private static T Ask<T>(Func<T> question)
    {
        using var errors = GdalErrors.Watch();
        return question();
    }

    private static string Load()
    {
        foreach (string candidate in GdalSearch.Candidates())
        {
            if (NativeLibrary.TryLoad(candidate, out nint library)
                && NativeLibrary.TryGetExport(library, "GDALVersionInfo", out _))
            {
                NativeLibrary.SetDllImportResolver(
                    typeof(GdalLibrary).Assembly, (name, _, _) => name == ImportName ? library : 0);
                SetUp(candidate);
                return candidate;
            }
        }

        throw new WorkFailure(WhyNoneLoaded());
    }

    /// <summary>Only an exception carries the loader's words. They are slow, so they are asked for once all has failed.</summary>
    private static Message WhyNoneLoaded()
    {
        var refusal = GdalSearch.Candidates().Select(Refusal).FirstOrDefault(found => found is not null);
        if (GdalSearch.Chosen is { } chosen)
        {
            return GdalMessages.NotLoaded(chosen, GdalSearch.Variable, refusal, GdalSearch.Remedy);
        }

        return refusal is null
            ? GdalMessages.NotFound(GdalSearch.Remedy, GdalSearch.Variable)
            : GdalMessages.Broken(refusal, GdalSearch.Remedy, GdalSearch.Variable);
    }

    /// <summary>Why a library that is there cannot be used. Null when it is not there.</summary>
    private static Message? Refusal(string candidate)
    {
        try
        {
            NativeLibrary.Free(NativeLibrary.Load(candidate));
            return GdalMessages.OtherLibrary(candidate);
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            // .NET puts its own advice first, and the loader's words on the last line.
            string words = error.Message.Trim().Split('\n')[^1].TrimEnd('.');
            return IsThere(candidate, words) ? GdalMessages.LoaderSays(candidate, words) : null;
        }
    }

    /// <summary>Of a bare name, only Linux's loader tells whether it missed the library itself or one that it needs.</summary>
    private static bool IsThere(string candidate, string loaderWords) =>
        File.Exists(candidate)
        || (OperatingSystem.IsLinux() && !loaderWords.StartsWith($"{candidate}: cannot open", StringComparison.Ordinal));

    private static void SetUp(string path)
    {
        if (int.Parse(Strings.Borrowed(Api.GDALVersionInfo("VERSION_NUM")), CultureInfo.InvariantCulture) < OldestVersion)
        {
            string version = Strings.Borrowed(Api.GDALVersionInfo("RELEASE_NAME"));
            throw new WorkFailure(GdalMessages.TooOld(path, version, GdalSearch.Remedy));
        }

        if (Path.IsPathRooted(path))
        {
            UseOwnData(Path.GetDirectoryName(path)!);
        }

        if (Cpl.CPLGetConfigOption("GDAL_CACHEMAX", null) == null)
        {
            Api.GDALSetCacheMax64(CacheBytes);
        }

        Api.GDALAllRegister();
        NetworkBlock.Apply();
    }

    /// <summary>
    /// A GDAL that is not the system's finds its data only if it is told. What is set here also wins over the variables
    /// that another program left for its own GDAL.
    /// </summary>
    private static void UseOwnData(string libraryFolder)
    {
        if (GdalSearch.ProjData(libraryFolder) is { } proj)
        {
            Osr.OSRSetPROJSearchPaths(Strings.List(proj));
        }

        if (GdalSearch.GdalData(libraryFolder) is { } data)
        {
            Cpl.CPLSetConfigOption("GDAL_DATA", data);
        }

        if (GdalSearch.BundleFolders.Contains(libraryFolder))
        {
            Cpl.CPLSetConfigOption("GDAL_DRIVER_PATH", Path.Combine(libraryFolder, "gdalplugins"));
        }
    }

    private static void LoadQuietly()
    {
        try
        {
            EnsureLoaded();
        }
        catch (Exception)
        {
            // Whoever needs it meets the same failure, and reports it.
        }
    }
}
