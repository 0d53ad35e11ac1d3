using System.Text.Json.Nodes;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Packages;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// Adds the package to a finished study. Its maps stay, and its PDF and report go in as they are, signed or not.
/// </summary>
internal static class StudyPackage
{
    /// <summary>Writes package.zip in a study's folder, in place of any earlier one, and returns its path.</summary>
    public static string Add(string folder, JobContext context)
    {
        OutputFolder.Recover(folder);
        string recordPath = Path.Combine(folder, StudyFiles.Record);
        if (!StudyFiles.IsStudy(folder) || SetRecord.Read(recordPath) is not { } record)
        {
            throw new InputException(PackageMessages.NotAStudy(folder));
        }

        var file = new OutputFile(Path.Combine(folder, PackageFiles.Zip), overwrite: true, []);
        bool isUsers = File.Exists(file.Path)
            && record.Checksums?.GetValueOrDefault(PackageFiles.Zip) != Checksum.Of(file.Path);
        file.WriteByPath(staged =>
        {
            Write(folder, staged, context);
            if (isUsers)
            {
                file.KeepEarlier(context.Warnings);
            }

            List(recordPath, Checksum.Of(staged));
        });
        return file.Path;
    }

    /// <summary>
    /// The atlas is drawn again beside the zip and thrown away: the package takes its layers and its table of areas.
    /// </summary>
    private static void Write(string folder, string zip, JobContext context)
    {
        string? IfThere(params string[] names) => Path.Combine([folder, .. names]) is var path && File.Exists(path) ? path : null;
        var gridding = StudyRecord.Read(folder).Decisions.FirstOrDefault(decision => decision.Step == DocumentStep.GriddingStep);
        var order = new PackageOrder(zip)
        {
            Pdf = IfThere(StudyFiles.Atlas, AtlasFiles.Pdf),
            Report = IfThere(StudyFiles.Report),
            Gridding = Message.Given(gridding?.Message, gridding?.MessageEs),
        };
        var maps = new MapFolder(folder);
        var choices = ChoicesFile.Read(LocalPath.Existing(Path.Combine(folder, StudyFiles.Choices)));
        string scratch = Path.Combine(Path.GetDirectoryName(zip)!, StudyFiles.Atlas);
        var request = DocumentStep.AtlasOf(choices, maps.Path, scratch, maps.OpenMask()?.Features ?? []);
        AtlasJob.Run(request with { Package = order }, context);
    }

    /// <summary>Lists the zip among the study's files, so that the next run replaces it or takes it away.</summary>
    private static void List(string recordPath, string checksum)
    {
        var record = JsonNode.Parse(File.ReadAllText(recordPath))!.AsObject();
        var files = record["files"]!.AsArray();
        if (!files.Any(name => (string?)name == PackageFiles.Zip))
        {
            files.Add(PackageFiles.Zip);
        }

        record["sha256"]?[PackageFiles.Zip] = checksum;
        new OutputFile(recordPath, overwrite: true, [])
            .WriteByPath(staged => StagedFile.WriteAllText(staged, JsonText.Write(record)));
    }
}
