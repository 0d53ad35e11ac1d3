using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Jobs.Diagnosis;

namespace IdfRaster.Gis.Tests;

public sealed class SystemFailureTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(13u, "No hay permiso")]
    [InlineData(21u, "Hay una carpeta")]
    [InlineData(28u, "El disco está lleno")]
    [InlineData(30u, "solo lectura")]
    [InlineData(32u, "recibía la salida")]
    [InlineData(0x80070005u, "No hay permiso")]
    [InlineData(0x80070013u, "solo lectura")]
    [InlineData(0x80070020u, "está usando el archivo")]
    [InlineData(0x80070070u, "El disco está lleno")]
    [InlineData(0x8007006Du, "recibía la salida")]
    [InlineData(0x80131620u, "Falló una lectura")]
    public void The_code_decides_and_the_systems_words_follow(uint code, string cause)
    {
        var text = SystemFailure.Describe(new IOException("No space left on device.", (int)code));

        Assert.Contains(cause, text.Spanish);
        Assert.EndsWith("\"No space left on device\".", text.Spanish);
        Assert.EndsWith("\"No space left on device\".", text.English);
    }

    [Fact]
    public void Real_failures_are_told_apart()
    {
        string file = folder.Write("a.csv", "");
        using var held = File.Open(file, FileMode.Open, FileAccess.Write, FileShare.None);

        Assert.Contains("is using the file", Describe(() => File.WriteAllText(file, "")));
        Assert.Contains("was not found", Describe(() => File.ReadAllText(folder["b.csv"])));
        Assert.Contains("was not found", Describe(() => File.WriteAllText(folder["none/b.csv"], "")));
        if (!OperatingSystem.IsWindows())
        {
            Assert.Contains("use a shorter one", Describe(() => File.WriteAllText(folder[new string('a', 300)], "")));
        }
    }

    [Fact]
    public void Our_own_failure_keeps_its_words() =>
        Assert.Equal(
            DiagnosisMessages.LambertWrong.Spanish,
            SystemFailure.Describe(new WorkFailure(DiagnosisMessages.LambertWrong)).Spanish);

    private static string Describe(Action act) => SystemFailure.Describe(Record.Exception(act)!).English;
}
