using IdfRaster.Text;

namespace IdfRaster.Places;

/// <summary>Settles which locality a typed name means, and never guesses without saying so.</summary>
internal static class LocalityChoice
{
    /// <summary>A locality this many times the size of its next namesake is the one that people mean.</summary>
    private const int FarLarger = 10;

    private const int MostListed = 10;
    private const int MostSuggested = 5;

    /// <summary>Reads "Hermosillo", "Hermosillo, Sonora" or "hermosillo son". Any others that it may mean come with it.</summary>
    /// <exception cref="InputException">No locality has the name, or several do.</exception>
    public static (Locality Locality, PlaceQuestion? Namesakes) Of(string text)
    {
        var (name, state, mayBeCountry) = Split(text);
        var found = Gazetteer.Search(name, state);
        var exact = Gazetteer.Named(name, state);
        if (state is null && State.Named(name) is { } whole && !IsCityOf(whole, found, exact))
        {
            var capital = Gazetteer.All.First(locality => locality.IsCapital && locality.State == whole);
            throw Question(PlaceMessages.IsAState(text), [capital, .. exact.Except([capital])]).Refusal();
        }

        // In "Monterrey, México" a village of the State of Mexico must not hide the city.
        if (mayBeCountry && Gazetteer.Search(name) is [var largest, ..] nationwide && largest.State != state)
        {
            return FarLargest(text, nationwide);
        }

        if (found.Count == 0)
        {
            throw Unknown(text, name, state);
        }

        if (state is not null && exact is [var only])
        {
            return Among(text, only, [.. found.TakeWhile(locality => locality != only)]);
        }

        return FarLargest(text, found);
    }

    /// <summary>A locality with what to type for it: its name, or its position if the name would not be enough.</summary>
    public static PlaceOffer Offer(Locality locality)
    {
        var found = Gazetteer.Search(locality.Name, locality.State);
        bool nameIsEnough = Gazetteer.Named(locality.Name, locality.State).Count == 1
            || (found[0] == locality && HasFarLargest(found));
        var people = locality.Population > 0 ? PlaceMessages.People(locality.Population) : null;
        return new(nameIsEnough ? locality.FullName : locality.Position.Compact, locality.FullName, locality.Position, people);
    }

    /// <summary>"Puebla" means the state's city, but "Tabasco" does not mean the town in Zacatecas.</summary>
    private static bool IsCityOf(State state, IReadOnlyList<Locality> found, IReadOnlyList<Locality> exact) =>
        found is [var largest, ..] && largest.State == state && exact.Contains(largest);

    private static bool HasFarLargest(IReadOnlyList<Locality> found) =>
        found is not [var first, var second, ..] || first.Population > FarLarger * second.Population;

    private static (Locality, PlaceQuestion?) FarLargest(string text, IReadOnlyList<Locality> found) => HasFarLargest(found)
        ? Among(text, found[0], [.. found.Skip(1)])
        : throw Question(PlaceMessages.Ambiguous(text, found.Count), found).Refusal();

    private static (Locality, PlaceQuestion?) Among(string text, Locality chosen, Locality[] others) =>
        (chosen, others.Length == 0 ? null : Question(PlaceMessages.Namesakes(text, chosen.FullName), others, MostSuggested));

    private static (string Name, State? State, bool MayBeCountry) Split(string text)
    {
        string[] parts = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (parts is [_, _, var country] && IsCountry(country))
        {
            return (parts[0], State.Require(parts[1], Setting.At), false);
        }

        if (parts is [var name, var state])
        {
            return (name, State.Require(state, Setting.At), IsCountry(state));
        }

        // Without a comma, the last words are a state only if the whole is no locality's name, nor a state's.
        string[] words = LocalityName.Fold(text).Split(' ');
        if (Gazetteer.Search(text).Count == 0 && State.Named(text) is null)
        {
            for (int first = 1; first < words.Length; first++)
            {
                string ending = string.Join(' ', words[first..]);
                if (State.Named(ending) is { } named)
                {
                    return (string.Join(' ', words[..first]), named, IsCountry(ending));
                }
            }
        }

        return (text, null, false);
    }

    private static bool IsCountry(string text) => Names.Match(text, "México");

    private static InputException Unknown(string text, string name, State? state)
    {
        IReadOnlyList<Locality>[] tries =
            [Gazetteer.Search(name), Gazetteer.Starting(text), Gazetteer.Near(name, state), Gazetteer.Near(name)];
        return tries.FirstOrDefault(localities => localities.Count > 0) is { } near
            ? Question(Message.Join(PlaceMessages.Unknown(text), PlaceMessages.NearNames), near, MostSuggested).Refusal()
            : new InputException(PlaceMessages.Unknown(text));
    }

    private static PlaceQuestion Question(Message text, IReadOnlyList<Locality> localities, int most = MostListed) =>
        new(text, [.. localities.Take(most).Select(Offer)], Math.Max(0, localities.Count - most));
}
