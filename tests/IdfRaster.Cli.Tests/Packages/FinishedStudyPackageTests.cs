using System.IO.Compression;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.Cli.Tests.Packages;

/// <summary>
/// Packages that are added to a copy of the sample's study. It lies beside that, so its paths still lead to its inputs.
/// </summary>
[Collection(SamplePackage.Collection)]
public sealed class FinishedStudyPackageTests : IDisposable
{
    private readonly SamplePackage package;
    private readonly string study;

    public FinishedStudyPackageTests(SamplePackage package)
    {
        this.package = package;
        study = package.Study + " copia";
        using var copy = new MemoryStream();
        ZipFile.CreateFromDirectory(package.Study, copy, CompressionLevel.NoCompression, includeBaseDirectory: false);
        ZipFile.ExtractToDirectory(copy, study);
    }

    private string Zip => Path.Combine(study, "package.zip");

    public void Dispose() => Directory.Delete(study, recursive: true);

    [Fact]
    public void It_is_the_same_bytes_as_the_studys_own_and_leaves_nothing_else_behind()
    {
        File.Delete(Zip);

        Assert.Equal(Zip, StudyPackage.Add(study, JobContext.Quiet()));
        Assert.Equal(File.ReadAllBytes(package.Zip), File.ReadAllBytes(Zip));
        Assert.Equal(NamesIn(package.Study), NamesIn(study));
    }

    [Fact]
    public void It_takes_a_signed_report_keeps_a_zip_that_the_user_changed_and_goes_with_the_next_run()
    {
        File.WriteAllText(Path.Combine(study, "report.docx"), "firmada");
        File.WriteAllText(Zip, "mío");
        string choices = Path.Combine(study, "study.toml");
        File.WriteAllLines(choices, [.. File.ReadLines(choices).Where(line => line != "package = true")]);

        StudyPackage.Add(study, JobContext.Quiet());
        using (var zip = ZipFile.OpenRead(Zip))
        {
            Assert.Equal("firmada".Length, zip.GetEntry("report.docx")!.Length);
        }

        Tool.Run("study", study, "--overwrite").Succeeds();
        Assert.Equal("mío", File.ReadAllText(Assert.Single(Directory.GetFiles(study, "package*.zip"))));
    }

    [Fact]
    public void A_folder_that_is_no_study_is_refused() => Assert.Contains(
        "holds no finished study",
        Assert.Throws<InputException>(() => StudyPackage.Add(Path.Combine(study, "maps"), JobContext.Quiet())).Message);

    private static IEnumerable<string> NamesIn(string folder) =>
        Directory.GetFileSystemEntries(folder).Select(path => Path.GetFileName(path)).Order();
}
