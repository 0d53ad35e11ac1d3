using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Text;
using Microsoft.AspNetCore.Http.Features;

namespace IdfRaster.App.Studies;

/// <summary>Puts files among a study's inputs, and takes them out.</summary>
internal sealed class Uploads(Workspace workspace, Drafts drafts)
{
    /// <summary>Of one file.</summary>
    public const long MostBytes = 2_000_000_000;

    /// <summary>It stands in a study from when a file that its maps rest on is replaced, until they are made again.</summary>
    public const string StaleMark = ".inputs-changed";

    public static string Limit => NumberText.Bytes(MostBytes);

    /// <summary>Streams a request's body to a file, which replaces one of its name only once it is whole.</summary>
    public async Task Receive(HttpContext http, string study, string path)
    {
        string target = PathOf(study, path);
        if (http.Request.ContentLength > MostBytes)
        {
            throw new InputException(StudioMessages.TooLarge(path, Limit));
        }

        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MostBytes;
        using var scratch = workspace.NewScratch();
        string partial = Path.Combine(scratch.Folder, "upload");
        await using (var file = StagedFile.Create(partial))
        {
            await http.Request.Body.CopyToAsync(file, http.RequestAborted);
        }

        if (IsBehindMaps(study, target))
        {
            StagedFile.WriteAllText(workspace.PathOf(study, StaleMark), "");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(partial, target, overwrite: true);
    }

    /// <summary>Deletes the study's copies of these files, with the parts that go with each.</summary>
    public void Remove(string study, IEnumerable<string> paths)
    {
        string[] mains = [.. paths.Select(path => LocalPath.SplitChoice(PathOf(study, path)).File).Distinct()];
        if (Array.Find(mains, UsedFiles(study).Contains) is { } needed)
        {
            throw new InputException(StudioMessages.BehindMaps(Path.GetFileName(needed)));
        }

        foreach (string main in mains.Where(Path.Exists))
        {
            if (Directory.Exists(main))
            {
                Directory.Delete(main, recursive: true);
            }
            else
            {
                InputFolder.WithOwnParts(main).ForEach(File.Delete);
            }
        }
    }

    private string PathOf(string study, string path)
    {
        drafts.Folder(study);
        return workspace.PathOf(study, Drafts.Inputs, path);
    }

    private bool IsBehindMaps(string study, string file) =>
        UsedFiles(study).Any(used => used == file || InputFolder.IsPartOf(file, used));

    private HashSet<string> UsedFiles(string study)
    {
        if (!drafts.IsMade(study))
        {
            return [];
        }

        var choices = ChoicesFile.Read(workspace.PathOf(study, StudyFiles.Choices));
        return [.. SettingPaths.In(choices).Select(named => LocalPath.SplitChoice(named.Path).File)];
    }
}
