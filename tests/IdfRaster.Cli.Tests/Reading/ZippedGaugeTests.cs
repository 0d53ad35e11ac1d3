using System.IO.Compression;
using System.Text;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary>A zip of gauge files is read as their folder is.</summary>
public sealed class ZippedGaugeTests : IDisposable
{
    private static readonly string Loose = Repository.File("sample-inputs/stations/smn");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_gives_the_same_table_alone_or_in_a_folder_but_not_beside_loose_records()
    {
        Directory.CreateDirectory(folder["zips"]);
        ZipFile.CreateFromDirectory(Loose, folder["zips/smn.ZIP"], CompressionLevel.Fastest, includeBaseDirectory: true);
        Tool.Run("fit", Loose, "--out", folder["loose.csv"]).Succeeds();

        foreach (string given in new[] { "zips/smn.ZIP", "zips" })
        {
            Tool.Run("fit", folder[given], "--out", folder["zipped.csv"], "--overwrite").Succeeds();
            Assert.Equal(File.ReadAllText(folder["loose.csv"]), File.ReadAllText(folder["zipped.csv"]));
        }

        Assert.Contains("91403.txt", Tool.Run("inspect", folder["zips/smn.ZIP"]).Succeeds().Output);
        File.Copy(Path.Combine(Loose, "91401.txt"), folder["zips/91401.txt"]);
        Assert.Contains("Passed over: smn.ZIP", Tool.Run("fit", folder["zips"], "--out", folder["one.csv"]).Succeeds().Error);
    }

    [Fact]
    public void A_study_takes_one_with_its_catalogue()
    {
        string stations = Repository.File("sample-inputs/stations");
        using (var zip = ZipFile.Open(folder["datos.zip"], ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(Path.Combine(stations, "maximos-anuales.csv"), "maximos.csv");
            zip.CreateEntryFromFile(Path.Combine(stations, "catalogo.csv"), "catalogo.csv");
        }

        string area = Repository.File("sample-inputs/own-files/cuenca.geojson");
        Tool.Run(
        [
            "study", folder["datos.zip"], "--catalogue", folder["datos.zip/catalogo.csv"], "--mask", area, "--out", folder["s"],
            .. Study.SampleStudy.Small.Split(' '),
        ]).Succeeds();
        Assert.Contains("91404,", File.ReadAllText(folder["s/gauges/stations.csv"]));
    }

    [Fact]
    public void Names_are_read_as_Explorer_writes_them_and_none_leads_out()
    {
        Encoding dos = CodePagesEncodingProvider.Instance.GetEncoding(850)!;
        using (var zip = ZipFile.Open(folder["a.zip"], ZipArchiveMode.Create, dos))
        {
            string[] names = [@"años\Peñón.csv", "../../b.csv", "/c/aux.txt", "__MACOSX/._b.csv", "d/"];
            Array.ForEach(names, name => zip.CreateEntry(name));
        }

        Assert.Equal(["años/Peñón.csv", "_/_/b.csv", "c/aux_.txt"], ZipFolder.Names(folder["a.zip"]));
        Assert.All(ZipFolder.Files(folder["a.zip"]), file => Assert.Empty(TextFile.ReadBytes(file)));
    }

    [Fact]
    public void One_that_is_damaged_or_unpacks_too_large_is_refused()
    {
        Tool.Run("fit", folder.Write("rota.zip", "PK"), "--out", folder["t.csv"]).IsRefused("rota.zip", "damaged");

        using (var zip = ZipFile.Open(folder["grande.zip"], ZipArchiveMode.Create))
        {
            byte[] block = new byte[TextFile.MaxBytes / 100];
            for (int file = 0; file <= 100; file++)
            {
                using var member = zip.CreateEntry($"{file}.csv", CompressionLevel.Fastest).Open();
                member.Write(block);
            }
        }

        Tool.Run("fit", folder["grande.zip"], "--out", folder["t.csv"]).IsRefused("grande.zip unpacks to", "300 MB");
    }
}
