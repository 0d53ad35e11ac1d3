using IdfRaster.Studies.Styles;

namespace IdfRaster.App.Asking;

/// <summary>A duration in minutes or a return period in years, with the words that can be typed for it.</summary>
internal sealed record AxisValue(double Value, string Label)
{
    public static AxisValue Of(Duration duration) => new(duration.Minutes, Figures.ShortDuration(duration.Minutes));

    public static AxisValue Of(ReturnPeriod period, Voice voice) =>
        new(period.Years, CommonMessages.Years(period.Years).In(voice));
}

/// <summary>A place to click.</summary>
internal sealed record ShownOffer(string Typed, string Name, string Detail)
{
    public static ShownOffer Of(PlaceOffer offer, Voice voice) =>
        new(offer.Typed, offer.Name, Message.Join(" · ", [offer.Detail, Message.Verbatim(offer.Position.ToString())]).In(voice));
}

/// <summary>Places to choose among.</summary>
internal sealed record ShownQuestion(string Text, IReadOnlyList<ShownOffer> Offers, string More)
{
    public static ShownQuestion Of(PlaceQuestion question, Voice voice) => new(
        question.Text.In(voice),
        [.. question.Offers.Select(offer => ShownOffer.Of(offer, voice))],
        question.More?.In(voice) ?? "");
}
