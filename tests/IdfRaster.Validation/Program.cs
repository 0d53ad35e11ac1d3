using IdfRaster.Testing;

namespace IdfRaster.Validation;

/// <summary>Rewrites the tables between the markers of docs/validation.md.</summary>
internal static class Program
{
    public static void Main()
    {
        string path = Repository.File("docs/validation.md");
        var tables = Figures.FromThePapers().ToList();
        string[] absent = [.. Figures.OutsideFolders.Select(Repository.Outside).Where(folder => !Directory.Exists(folder))];
        if (absent.Length == 0)
        {
            tables.AddRange(Figures.FromOutsideData());
        }

        if (Directory.Exists(LoggerFigures.Folder))
        {
            tables.Add(("automatic-stations", LoggerFigures.Text()));
        }

        if (LongRainFigures.Folders.All(Directory.Exists))
        {
            tables.Add(("several-days", LongRainFigures.Text()));
        }

        File.WriteAllText(path, tables.Aggregate(File.ReadAllText(path), (page, table) => Replace(page, table.Name, table.Text)));
        Console.WriteLine(
            $"Rewrote these tables of docs/validation.md: {string.Join(", ", tables.Select(table => table.Name))}.");
        if (absent.Length > 0)
        {
            Console.WriteLine($"Not found: {string.Join(" and ", absent)}.");
            Console.WriteLine("So the figures from those data were NOT computed, and stand as they were.");
            Console.WriteLine("The page says what those folders hold.");
        }
    }

    private static string Replace(string page, string name, string text)
    {
        string opening = $"<!-- figures: {name} -->\n";
        int start = page.IndexOf(opening, StringComparison.Ordinal);
        int end = start < 0 ? -1 : page.IndexOf("<!-- end -->", start, StringComparison.Ordinal);
        return end < 0
            ? throw new InvalidDataException($"docs/validation.md lacks the markers for '{name}'.")
            : page[..(start + opening.Length)] + text + page[end..];
    }
}
