using System.Globalization;
using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Asking;

/// <summary>A file that may hold basins.</summary>
/// <param name="Basin">Its path in the working folder.</param>
/// <param name="Layer">Empty unless the file has several.</param>
/// <param name="Name">What the page calls it.</param>
/// <param name="Drop">The name of the drop that brought it. Empty for a study's own.</param>
internal sealed record BasinFile(string Basin, string Layer, string Name, string Drop);

/// <summary>
/// The files that basins can be chosen from. Each drop has a folder of its own, so that it neither replaces an earlier file nor
/// mixes with its parts.
/// </summary>
internal sealed class BasinFiles(Workspace workspace)
{
    private const string Folder = ".basins";

    private static readonly string[] Endings = [".geojson", ".json", ".kml", ".kmz", ".gpkg", ".shp", ".zip", ".gml", ".fgb"];

    public async Task Receive(HttpContext http, string drop, string path)
    {
        string target = workspace.PathOf([Folder, PortableName.Of(drop), .. path.Split('/').Select(PortableName.Of)]);
        using var scratch = workspace.NewScratch();
        string partial = Path.Combine(scratch.Folder, "upload");
        await SentFile.Save(http, path, partial);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(partial, target, overwrite: true);
    }

    public void Remove(string drop) => new Scratch(workspace.PathOf(Folder, PortableName.Of(drop))).Dispose();

    /// <summary>Those that were dropped, the latest first, and then a study's own areas.</summary>
    public List<BasinFile> All(string source, Voice voice) => [.. Dropped(), .. OfStudy(source, voice)];

    /// <summary>Each layer of polygons. A file that cannot be listed stands whole, to be refused with its reason later.</summary>
    private static IEnumerable<string> LayersOf(string file)
    {
        try
        {
            using var contents = new FileContents(file);
            var paths = contents.List(AskWords.Basin).Paths;
            var fitting = paths.Count == 1 ? paths : paths.FindAll(HoldsPolygons);
            return fitting.Select(path => LocalPath.SplitChoice(path).Choice ?? "").DefaultIfEmpty("");
        }
        catch (InputException)
        {
            return [""];
        }
    }

    private static bool HoldsPolygons(string layer)
    {
        try
        {
            using var contents = new FileContents(layer);
            contents.Choose(LayerKinds.Polygons, AskWords.Basin);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private IEnumerable<BasinFile> Dropped()
    {
        var root = new DirectoryInfo(workspace.PathOf(Folder));
        return from drop in root.Exists ? root.GetDirectories() : []
               orderby drop.Name descending
               from file in drop.EnumerateFiles("*", SearchOption.AllDirectories).OrderBy(file => file.Name)
               where Endings.Contains(file.Extension.ToLowerInvariant()) && !file.Name.StartsWith('.')
               let time = file.LastWriteTime.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
               from layer in LayersOf(workspace.PathOf(Relative(file.FullName)))
               let name = layer.Length == 0 ? file.Name : $"{file.Name}: {layer}"
               select new BasinFile(Relative(file.FullName), layer, $"{name} ({time})", drop.Name);
    }

    /// <summary>A study that a command made may have its municipalities outside the working folder.</summary>
    private IEnumerable<BasinFile> OfStudy(string study, Voice voice)
    {
        if (!workspace.Studies.Contains(study))
        {
            yield break;
        }

        if (File.Exists(workspace.PathOf(study, StudyFiles.Area)))
        {
            yield return new BasinFile($"{study}/{StudyFiles.Area}", "", AskMessages.AreaOf(study).In(voice), "");
        }

        string saved = workspace.PathOf(study, StudyFiles.Choices);
        if (File.Exists(saved) && ChoicesFile.Read(saved).Get(Setting.Areas) is { } areas)
        {
            var (file, layer) = LocalPath.SplitChoice(areas);
            string inside = Relative(file);
            if (File.Exists(file) && !Path.IsPathRooted(inside) && inside is not ['.', '.', '/', ..])
            {
                yield return new BasinFile(inside, layer ?? "", Path.GetFileName(file), "");
            }
        }
    }

    private string Relative(string path) => Path.GetRelativePath(workspace.Root, path).Replace('\\', '/');
}
