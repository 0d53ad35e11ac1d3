using System.Globalization;

namespace IdfRaster.Testing;

/// <summary>Files of the checkout that tests read.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>Other people's data, which lie beside the checkout and may be absent.</summary>
    public static string OutsideFolder { get; } = Path.GetFullPath(Path.Combine(Root, "..", "shared", "outside"));

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    public static string Outside(string relativePath) => Path.Combine(OutsideFolder, relativePath);

    /// <summary>One of the papers' all-numeric tables in tests/reference, read without the product's table reader.</summary>
    public static List<Dictionary<string, double>> Reference(string name) =>
        Numbers(System.IO.File.ReadAllText(File("tests/reference/" + name)));

    /// <summary>The rows of plain CSV text, by column name. A cell that is no number is NaN.</summary>
    public static List<Dictionary<string, double>> Numbers(string csv)
    {
        string[][] rows = [.. csv.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary(
            cell => cell.First,
            cell => double.TryParse(cell.Second, CultureInfo.InvariantCulture, out double value) ? value : double.NaN))];
    }

    private static string FindRoot()
    {
        string? folder = AppContext.BaseDirectory;
        while (folder is not null && !System.IO.File.Exists(Path.Combine(folder, "IdfRaster.sln")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder ?? throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
