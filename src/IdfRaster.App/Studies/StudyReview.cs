using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Packages;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>What a finished study's own files say of it, whether it was made here or by the command.</summary>
internal static class StudyReview
{
    public static object Of(string folder, Voice voice)
    {
        var say = new StudyVoice(voice, folder);
        var record = StudyRecord.Read(folder);
        var since = JobContext.Quiet();
        FinishedStudy.Inspect(folder, since);
        var package = new FileInfo(Path.Combine(folder, PackageFiles.Zip));
        return new
        {
            Command = ChoicesFile.CommandToRepeat(folder),
            AtlasFolder = Path.Combine(folder, StudyFiles.Atlas),
            MapsFolder = Path.Combine(folder, StudyFiles.Maps),
            HasReport = File.Exists(Path.Combine(folder, StudyFiles.Report)),
            PackageSize = package.Exists ? NumberText.Bytes(package.Length) : "",
            Decisions = record.Decisions.Select(made =>
                new { Label = say.Say(Decision.LabelOf(made.Step)), Value = say.SayStored(made.Message, made.MessageEs) }),
            Findings = new FindingsView(say).Of(folder, record, since.Warnings.All),
            Gauges = StudyGauges.In(folder),
        };
    }

    public static Mask AreaOf(string folder) =>
        Mask.Open(Path.Combine(folder, StudyFiles.Area), [], new LayerOpener(null, new WarningLog()))!;
}
