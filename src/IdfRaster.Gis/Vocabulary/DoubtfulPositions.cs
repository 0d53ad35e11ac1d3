namespace IdfRaster.Gis.Vocabulary;

/// <summary>Positions that exist, but are more likely a slip in a Mexican table.</summary>
internal static class DoubtfulPositions
{
    /// <summary>Why the position is doubtful, as part of a sentence; or null.</summary>
    public static Message? Of(Position position) => position switch
    {
        { Latitude: > 14 and < 33, Longitude: > 86 and < 119 } => VocabularyMessages.InAsia(position),
        { Latitude: < -86 or > 86, Longitude: > 14 and < 33 } => VocabularyMessages.NearPole(position),
        _ => null,
    };

    /// <summary>Gives one warning for all the doubtful positions of a file.</summary>
    public static void Warn(string source, IEnumerable<(string Name, Position Position)> places, WarningLog warnings)
    {
        var doubtful = places.Where(place => Of(place.Position) is not null).Distinct().ToList();
        var doubts = doubtful.Select(place => VocabularyMessages.Remarked(place.Name, Of(place.Position)!));
        warnings.Add("doubtful-position", VocabularyMessages.DoubtfulPositions(source, doubtful.Count, doubts), doubtful.Count);
    }
}
