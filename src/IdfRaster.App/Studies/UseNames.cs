using IdfRaster.App.Messages;

namespace IdfRaster.App.Studies;

internal static class UseNames
{
    public static Message Of(FileUse use) => use switch
    {
        FileUse.Gauges => StudioMessages.Gauges,
        FileUse.Catalogue => SettingWords.Catalogue,
        FileUse.Rain => SettingWords.P24,
        FileUse.R => SettingWords.R,
        FileUse.Terrain => SettingWords.Terrain,
        FileUse.Area => SettingWords.Mask,
        FileUse.Municipalities => SettingWords.Areas,
        _ => StudioMessages.NotUsed,
    };
}
