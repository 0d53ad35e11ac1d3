using System.Globalization;
using System.IO.Compression;
using Microsoft.Playwright;

namespace IdfRaster.Cli.Tests.App;

/// <summary>Holds what "Ask about a place" shows and downloads to what the command line gives.</summary>
internal static class AskedPage
{
    public static async Task HasTheTableOf(IPage page, string[] place, string quantity, string unit)
    {
        var rows = Repository.Numbers(Tool.Run(["point", .. place, "--bounds", "--format", "csv"]).Succeeds().Output);
        string[] columns = [$"{quantity}_{unit}", $"{quantity}_low_{unit}", $"{quantity}_high_{unit}"];
        double[] expected = [.. rows.SelectMany(row => columns.Select(column => row[column]))];
        var cells = await page.Locator("#ask-table td:has(small)").AllTextContentsAsync();
        var shown = cells.SelectMany(cell => cell.Split(' ', '–'))
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture));
        Assert.Equal(expected, shown, (exact, rounded) => Math.Abs(exact - rounded) <= 0.0501);
    }

    /// <summary>The command line's last word is the option that names its file.</summary>
    public static void IsWrittenBy(string download, string[] command)
    {
        string own = Path.ChangeExtension(download, ".own" + Path.GetExtension(download));
        Tool.Run([.. command, own]).Succeeds();
        Assert.Equal(Contents(own), Contents(download));
    }

    /// <summary>A workbook or a document is a zip. Its properties and their name hold the time of writing.</summary>
    private static string[] Contents(string path)
    {
        if (Path.GetExtension(path) is not (".xlsx" or ".docx"))
        {
            return File.ReadAllLines(path);
        }

        using var zip = ZipFile.OpenRead(path);
        var parts = zip.Entries.Where(entry => entry.FullName.Split('/')[0] is "xl" or "word").ToList();
        Assert.NotEmpty(parts);
        return [.. parts.Select(part => new StreamReader(part.Open(), System.Text.Encoding.Latin1).ReadToEnd())];
    }
}
