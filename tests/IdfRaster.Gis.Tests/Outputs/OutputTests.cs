using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Tests.Outputs;

public sealed class OutputTests : IDisposable
{
    private readonly TempFolder folder = new();

    private IEnumerable<string> Names =>
        Directory.GetFileSystemEntries(folder.Path).Select(path => Path.GetFileName(path)).Order();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_that_fails_halfway_leaves_the_earlier_one()
    {
        var file = new OutputFile(folder.Write("a.csv", "earlier"), overwrite: true, []);
        Assert.Throws<IOException>(() => file.Write(stream =>
        {
            stream.Write("half"u8);
            throw new IOException("full");
        }));
        Assert.Equal("earlier", File.ReadAllText(folder["a.csv"]));
        Assert.Equal(["a.csv"], Names);
    }

    [Fact]
    public void A_file_is_replaced_only_when_asked_and_never_when_it_is_an_input()
    {
        folder.Write("a.csv", "earlier");
        File.CreateSymbolicLink(folder["link.csv"], folder["a.csv"]);
        Assert.Contains("Add Overwrite", Assert.Throws<InputException>(() => new OutputFile(folder["a.csv"], false, [])).Message);
        Assert.Contains(
            "inputs", Assert.Throws<InputException>(() => new OutputFile(folder["a.csv"], true, [folder["link.csv"]])).Message);
    }

    [Fact]
    public void A_new_set_removes_the_earlier_one_and_nothing_else()
    {
        WriteSet("old", "a.tif", "b.tif", "deep/er/c.txt");
        foreach (string name in new[] { "a.tif.aux.xml", "b.tif.ovr", "mine.tif", "mine.tif.aux.xml" })
        {
            folder.Write(name, "user");
        }

        WriteSet("new", "a.tif");
        Assert.Equal(["a.tif", "mine.tif", "mine.tif.aux.xml", "set.json"], Names);
        Assert.Equal("new", File.ReadAllText(folder["a.tif"]));
    }

    [Fact]
    public void Each_edit_is_kept_once_with_what_lies_beside_its_layer()
    {
        WriteSet("old", "a.tif", "a.tif.aux.xml", "b.txt", "c.txt");
        folder.Write("a.tif", "first edit");
        folder.Write("b.txt", "new");
        folder.Write("c.txt", "no longer made");
        WriteSet("new", "a.tif", "b.txt");
        folder.Write("a.tif", "second edit");
        WriteSet("newer", "a.tif");

        string[] kept = ["a-edited-1.tif", "a-edited-1.tif.aux.xml", "a-edited-2.tif", "c-edited-1.txt"];
        Assert.Equal(kept, Names.Except(["a.tif", "set.json"]));
        Assert.Equal("first edit", File.ReadAllText(folder["a-edited-1.tif"]));
        Assert.Equal("second edit", File.ReadAllText(folder["a-edited-2.tif"]));
    }

    [Theory]
    [InlineData("<Metadata><MDI key='STATISTICS_MEAN'>1</MDI></Metadata><Histograms><HistItem/></Histograms>", false)]
    [InlineData("<CategoryNames><Category>Alta</Category></CategoryNames>", true)]
    public void Statistics_that_a_GIS_rewrote_are_no_edit(string xml, bool isKept)
    {
        WriteSet("old", "a.tif", "a.tif.aux.xml");
        folder.Write("a.tif.aux.xml", $"<PAMDataset><PAMRasterBand band='1'>{xml}</PAMRasterBand></PAMDataset>");
        WriteSet("new", "a.tif", "a.tif.aux.xml");
        Assert.Equal(isKept, File.Exists(folder["a-edited-1.tif.aux.xml"]));
    }

    [Fact]
    public void A_shapefile_does_not_replace_the_prj_of_its_input()
    {
        var file = new OutputFile(folder["a.shp"], overwrite: true, [folder.Write("a.asc", ""), folder.Write("a.prj", "user")]);
        Assert.Contains("inputs", Assert.Throws<InputException>(() => file.WriteByPath(WriteShapefile)).Message);
        Assert.Equal("user", File.ReadAllText(folder["a.prj"]));
    }

    [Fact]
    public void An_edited_record_cannot_remove_files_outside_the_folder()
    {
        using var elsewhere = new TempFolder();
        string kept = elsewhere.Write("kept.txt", "user");
        Directory.CreateSymbolicLink(folder["link"], elsewhere.Path);
        string[] listed = [kept, Path.GetRelativePath(folder.Path, kept), "link/kept.txt"];
        folder.Write(
            "set.json", $$"""{"generator": "IdfRaster", "files": {{System.Text.Json.JsonSerializer.Serialize(listed)}}}""");
        WriteSet("new", "a.tif");
        Assert.True(File.Exists(kept));
    }

    [Fact]
    public void A_rename_that_fails_halfway_puts_the_earlier_set_back()
    {
        WriteSet("old", "a.tif", "b.tif");

        // A file stands where the new set needs a folder.
        folder.Write("z", "user");
        Assert.ThrowsAny<IOException>(() => WriteSet("new", "a.tif", "z/c.tif"));
        Assert.Equal(["a.tif", "b.tif", "set.json", "z"], Names);
        Assert.Equal("old", File.ReadAllText(folder["a.tif"]));
    }

    [Fact]
    public void A_run_killed_between_two_renames_is_undone_by_the_next()
    {
        WriteSet("old", "a.tif", "b.tif");
        string record = File.ReadAllText(folder["set.json"]);
        foreach (string name in new[] { "set.json", "a.tif", "b.tif" })
        {
            folder.Write($".idfraster-partial/old/{name}", File.ReadAllText(folder[name]));
            File.Delete(folder[name]);
        }

        folder.Write(".idfraster-partial/journal", "a.tif\nc.tif\nset.json\n");
        folder.Write(".idfraster-partial/new/c.tif", "new");
        folder.Write(".idfraster-partial/new/set.json", "new");
        folder.Write("a.tif", "new");

        var error = Assert.Throws<InputException>(() => OutputFolder.Open(folder.Path, "set.json", false, [], new()));
        Assert.Contains("Add Overwrite", error.Message);
        Assert.Equal(["a.tif", "b.tif", "set.json"], Names);
        Assert.Equal(("old", record), (File.ReadAllText(folder["a.tif"]), File.ReadAllText(folder["set.json"])));
    }

    [Theory]
    [InlineData("a.xlsx", "a.xlsx")]
    [InlineData("a.shp", "a.dbf")]
    public void A_result_that_another_program_holds_is_named_before_the_work(string result, string held)
    {
        folder.Write(result, "old");
        using var other = Hold(folder.Write(held, "old"));

        var error = Assert.Throws<InputException>(() => new OutputFile(folder[result], overwrite: true, []));
        Assert.Contains($"is using a file that this run would replace: {folder[held]}.", error.Message);
    }

    [Fact]
    public void A_set_with_a_held_file_is_refused_before_the_work_and_again_before_the_exchange()
    {
        WriteSet("old", "a.tif", "deep/b.tif");
        using (Hold(folder["deep/b.tif"]))
        {
            var error = Assert.Throws<InputException>(() => OutputFolder.Open(folder.Path, "set.json", true, [], new()));
            Assert.Contains("b.tif", error.Message);
        }

        using (var set = OutputFolder.Open(folder.Path, "set.json", overwrite: true, [], new()))
        {
            File.WriteAllText(set.Stage("a.tif"), "new");
            using var other = Hold(folder["deep/b.tif"]);
            Assert.Contains("b.tif", Assert.Throws<InputException>(() => set.Commit([])).Message);
        }

        Assert.Equal(["a.tif", "deep", "set.json"], Names);
        Assert.Equal("old", File.ReadAllText(folder["a.tif"]));
    }

    [Fact]
    public void A_shapefile_is_replaced_whole_or_not_at_all()
    {
        string[] earlier = ["a.dbf", "a.qix", "a.shp", "a.shx"];
        Array.ForEach(earlier, name => folder.Write(name, "old"));
        var file = new OutputFile(folder["a.shp"], overwrite: true, []);

        using (Hold(folder["a.shx"]))
        {
            Assert.Contains("a.shx", Assert.Throws<InputException>(() => file.WriteByPath(WriteShapefile)).Message);
        }

        // Nothing foresees this, so the exchange fails halfway.
        Directory.CreateDirectory(folder["a.prj"]);
        Assert.ThrowsAny<IOException>(() => file.WriteByPath(WriteShapefile));
        Directory.Delete(folder["a.prj"]);
        Assert.Equal(earlier, Names);
        Assert.All(Names, name => Assert.Equal("old", File.ReadAllText(folder[name])));

        file.WriteByPath(WriteShapefile);
        Assert.Equal(["a.dbf", "a.prj", "a.shp", "a.shx"], Names);
        Assert.All(Names, name => Assert.Equal("new", File.ReadAllText(folder[name])));
    }

    private static FileStream Hold(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.None);

    private static void WriteShapefile(string path)
    {
        foreach (string extension in new[] { ".shp", ".shx", ".dbf", ".prj" })
        {
            File.WriteAllText(Path.ChangeExtension(path, extension), "new");
        }
    }

    private void WriteSet(string content, params string[] names)
    {
        using var set = OutputFolder.Open(folder.Path, "set.json", overwrite: true, [], new());
        foreach (string name in names)
        {
            File.WriteAllText(set.Stage(name), content);
        }

        set.Commit([]);
    }
}
