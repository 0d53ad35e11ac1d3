using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using IdfRaster.Frequency;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Gauges;

/// <summary>A folder with a <see cref="GumbelPaper"/> for each fitted gauge.</summary>
internal sealed partial class GaugePlots(
    string path, bool svg, bool overwrite, IEnumerable<string> inputs, WarningLog warnings) : IDisposable
{
    public const string Record = "plots.json";

    private const int LongestName = 60;

    private readonly OutputFolder folder = OutputFolder.Open(path, Record, overwrite, inputs, warnings);
    private readonly JsonObject stations = [];

    /// <summary>Each plot that was drawn, with its gauge.</summary>
    public IEnumerable<(string File, string Key)> Drawn => stations.Select(plot => (plot.Key, $"{plot.Value}"));

    /// <summary>Draws the plots. They get their names only at <see cref="Commit"/>.</summary>
    public void Draw(IReadOnlyList<GaugeFit> gauges, GumbelPaper paper, Workers workers)
    {
        GaugeFit[] fitted = [.. gauges.Where(gauge => gauge.Fit is not null)];
        string[] names = Array.ConvertAll(fitted, gauge => TakeName(gauge.Gauge.Record.Key));
        workers.Run(GaugeFitLabels.Drawing, fitted.Length, index =>
        {
            var gauge = fitted[index];
            using var chart = paper.Draw(gauge, gauge.Fit!);
            using var stream = StagedFile.Create(folder.Stage(names[index]));
            Action<Stream> write = svg ? chart.WriteSvg : chart.WritePng;
            write(stream);
        });
    }

    public void Commit() => folder.Commit(new JsonObject { ["format"] = 1, ["stations"] = stations });

    public void Dispose() => folder.Dispose();

    /// <summary>A key is the user's text, so only its letters and digits go into a file name.</summary>
    private string TakeName(string key)
    {
        string plain = NotPlain().Replace(Names.Fold(key), "-").Trim('-');
        string stem = "gumbel_" + plain[..Math.Min(plain.Length, LongestName)];
        string free = Enumerable.Range(1, int.MaxValue - 1)
            .Select(copy => stem + (copy == 1 ? "" : $"_{copy}") + (svg ? ".svg" : ".png"))
            .First(name => !stations.ContainsKey(name));
        stations[free] = key;
        return free;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();
}
