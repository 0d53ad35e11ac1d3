using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>Runs commands, and reads their results without the product's code.</summary>
internal static class Answer
{
    /// <summary>Runs words that hold no spaces, then arguments that may.</summary>
    public static ProgramRun Ask(string words, params string[] arguments) => Tool.Run([.. words.Split(' '), .. arguments]);

    /// <summary>The rows of the CSV that a successful run prints.</summary>
    public static List<Dictionary<string, double>> Csv(this ProgramRun run) => Repository.Numbers(run.Succeeds().Output);

    public static List<Dictionary<string, double>> Csv(string path) => Repository.Numbers(File.ReadAllText(path));

    public static string Sample(string name) => Repository.File("sample-inputs/" + name);

    /// <summary>The lines of text in an SVG.</summary>
    public static List<string> Texts(string svg) =>
        [.. XElement.Parse(File.ReadAllText(svg)).Descendants().Where(one => one.Name.LocalName == "text")
            .Select(one => one.Value)];

    /// <summary>One sheet of a workbook with commas between its cells, by a library other than the one that wrote it.</summary>
    public static string Sheet(string workbook, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(workbook));
        while (reader.Name != name)
        {
            Assert.True(reader.NextResult(), $"There is no sheet '{name}'.");
        }

        var lines = new List<string>();
        while (reader.Read())
        {
            var cells = Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue);
            lines.Add(string.Join(',', cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture))));
        }

        return string.Join('\n', lines);
    }

    public static bool HasFormulas(string workbook)
    {
        using var zip = ZipFile.OpenRead(workbook);
        return zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal))
            .Any(entry => XElement.Load(entry.Open()).Descendants().Any(one => one.Name.LocalName == "f"));
    }
}
