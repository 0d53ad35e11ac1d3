namespace IdfRaster.Cli.Tests.Study;

/// <summary>A study of a few gauges in the folder s, beside its inputs. It is made once, and each test takes a copy.</summary>
public sealed class CaseStudy : IDisposable
{
    private readonly CaseCopy made = CaseCopy.Of("edited-layer");

    public CaseStudy() => made.Run($"study ./gauges.csv --mask ./area.geojson --r 0.4 {CaseCopy.Small} --out ./s").Succeeds();

    public void Dispose() => made.Dispose();

    internal CaseCopy Copy() => new(made.Path);
}
