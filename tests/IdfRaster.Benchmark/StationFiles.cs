using System.Text;
using System.Text.RegularExpressions;

namespace IdfRaster.Benchmark;

/// <summary>Makes a national folder of SMN files out of the few real ones.</summary>
internal static partial class StationFiles
{
    /// <summary>Each copy gets a key and a place of its own, so that none is screened out as a duplicate.</summary>
    public static string Multiply(int count, string folder)
    {
        Directory.CreateDirectory(folder);
        string[] originals = [.. Directory.GetFiles(Repository.Outside("smn-daily")).Order()
            .Select(file => File.ReadAllText(file, Encoding.Latin1))];
        for (int copy = 0; copy < count; copy++)
        {
            string text = Key().Replace(originals[copy % originals.Length], $"{10_000 + copy}", 1);
            File.WriteAllText(Path.Combine(folder, $"{10_000 + copy}.txt"), Latitude()
                .Replace(text, $"{15 + (copy * 0.003):F3}", 1), Encoding.Latin1);
        }

        return folder;
    }

    [GeneratedRegex(@"(?<=ESTACI\S+N +: )\d+")]
    private static partial Regex Key();

    [GeneratedRegex(@"(?<=LATITUD +: )[\d.]+")]
    private static partial Regex Latitude();
}
