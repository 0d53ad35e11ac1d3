using IdfRaster.Testing;

namespace IdfRaster.Validation;

/// <summary>Rewrites the tables between the markers of docs/validation.md.</summary>
internal static class Program
{
    public static int Main()
    {
        if (!Directory.Exists(Repository.Outside("")))
        {
            Console.Error.WriteLine($"Nothing was computed: the data that the page names are not in {Repository.Outside("")}.");
            return 1;
        }

        string path = Repository.File("docs/validation.md");
        string page = Figures.All().Aggregate(File.ReadAllText(path), (text, table) => Replace(text, table.Name, table.Text));
        File.WriteAllText(path, page);
        Console.WriteLine("Rewrote the tables of docs/validation.md.");
        Console.WriteLine(BoundsFigures.OfMethods());
        return 0;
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
