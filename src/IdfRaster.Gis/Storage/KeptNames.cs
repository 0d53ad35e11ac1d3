namespace IdfRaster.Gis.Storage;

/// <summary>The names under which earlier results are kept. No record lists them, so no later run touches them.</summary>
internal static class KeptNames
{
    /// <summary>The code of the warning that tells of them.</summary>
    public const string Code = "results-kept";

    /// <summary>A free name in a folder, for a whole earlier set.</summary>
    public static string OfSet(string folder) =>
        Numbers.Select(number => $"earlier-{number}").First(name => !Path.Exists(Path.Combine(folder, name)));

    /// <summary>
    /// Free names beside some files of a folder. They share their number, so a layer still goes with its style and its .aux.xml.
    /// </summary>
    public static List<string> OfFiles(string folder, List<string> names) => Numbers
        .Select(number => names.ConvertAll(name => Marked(name, number)))
        .First(marked => !marked.Exists(name => Path.Exists(Path.Combine(folder, name))));

    private static IEnumerable<int> Numbers => Enumerable.Range(1, int.MaxValue - 1);

    private static string Marked(string name, int number)
    {
        int ofLayer = name.IndexOf(".tif.", StringComparison.Ordinal);
        return name.Insert(ofLayer >= 0 ? ofLayer : name.Length - Path.GetExtension(name).Length, $"-edited-{number}");
    }
}
