using IdfRaster.App.Messages;
using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

internal static class UseNames
{
    public static Message Of(FileUse use) => use switch
    {
        FileUse.Gauges => StudioMessages.Gauges,
        FileUse.Catalogue => Setting.Catalogue.Label!(),
        FileUse.Rain => Setting.P24.Label!(),
        FileUse.R => Setting.R.Label!(),
        FileUse.Terrain => Setting.Terrain.Label!(),
        FileUse.Area => Setting.Mask.Label!(),
        FileUse.Municipalities => Setting.Areas.Label!(),
        _ => StudioMessages.NotUsed,
    };
}
