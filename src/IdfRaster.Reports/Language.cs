using IdfRaster.Gis.Regions;

namespace IdfRaster.Reports;

/// <summary>The language of what is drawn or published. Each text stands in both languages where it is used.</summary>
internal sealed class Language
{
    private Language(string code) => Code = code;

    public static Language Spanish { get; } = new("es");

    public static Language English { get; } = new("en");

    public string Code { get; }

    public string Say(string english, string spanish) => this == Spanish ? spanish : english;

    public string? NameOf(RegionText region) => Either(region.Name, region.NameEs);

    public string? NoticeOf(RegionText region) => Either(region.Notice, region.NoticeEs);

    public string? SourcesOf(RegionText region) => Either(region.Sources, region.SourcesEs);

    private string? Either(string? own, string? spanish) => this == Spanish ? spanish ?? own : own ?? spanish;
}
