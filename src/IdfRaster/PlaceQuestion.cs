namespace IdfRaster;

/// <summary>A place that a user may have meant.</summary>
/// <param name="Typed">What to type for it.</param>
/// <param name="Name">What it is called, which may not be enough to type.</param>
/// <param name="Position">Where it is.</param>
/// <param name="Detail">What tells it from the others.</param>
internal sealed record PlaceOffer(string Typed, string Name, Position Position, Message? Detail);

/// <summary>Which of some places was meant. A terminal lists them under the question, and a page makes them buttons.</summary>
/// <param name="Text">The question.</param>
/// <param name="Offers">The likeliest first.</param>
/// <param name="Unlisted">How many more there are.</param>
internal sealed record PlaceQuestion(Message Text, IReadOnlyList<PlaceOffer> Offers, int Unlisted = 0)
{
    public Message? More => Unlisted > 0 ? PlaceQuestionMessages.More(Unlisted) : null;

    /// <summary>The question, and a line for each place that starts with what to type for it.</summary>
    public Message Listed => Message.Join("\n  ", [Text, .. Offers.Select(Line), More]);

    public InputException Refusal() => new(Listed) { Question = this };

    /// <summary>For the namesakes of a place that was taken.</summary>
    public void Warn(WarningLog warnings) => warnings.Add("place-namesakes", Listed, Offers.Count + Unlisted);

    private static Message Line(PlaceOffer offer)
    {
        bool goesByName = offer.Typed == offer.Name;
        var typed = Setting.At.With(goesByName ? $"\"{offer.Typed}\"" : offer.Typed);
        var other = Message.Verbatim(goesByName ? offer.Position.Compact : offer.Name);
        return PlaceQuestionMessages.Offer(typed, Message.Join("; ", [other, offer.Detail]));
    }
}

/// <summary>The lines of a <see cref="PlaceQuestion"/>.</summary>
internal static class PlaceQuestionMessages
{
    public static Message Offer(Setting typed, Message detail) => new($"{typed}  ({detail})", $"{typed}  ({detail})");

    public static Message More(int count) => new($"and {count} more", $"y {count} más");
}
