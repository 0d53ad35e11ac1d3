using IdfRaster.Places;

namespace IdfRaster.Tests.Places;

public sealed class LocalityChoiceTests
{
    [Theory]
    [InlineData("merida", "Mérida, Yucatán")]
    [InlineData("Matamoros, Coah.", "Matamoros, Coahuila")]
    [InlineData("matamoros tamps", "Matamoros, Tamaulipas")]
    [InlineData("La Paz Baja California Sur", "La Paz, Baja California Sur")]
    [InlineData("Guadalupe, Nuevo León, México", "Guadalupe, Nuevo León")]
    [InlineData("Monterrey, México", "Monterrey, Nuevo León")]
    [InlineData("Toluca, México", "Toluca, Estado de México")]
    [InlineData("México, D.F.", "Ciudad de México")]
    [InlineData("Ciudad de México", "Ciudad de México")]
    [InlineData("Distrito Federal", "Ciudad de México")]
    [InlineData("Puebla", "Puebla, Puebla")]
    public void A_name_is_read_as_people_write_it(string typed, string expected) =>
        Assert.Equal(expected, LocalityChoice.Of(typed).Locality.FullName);

    [Theory]
    [InlineData("Guadalupe", "Guadalupe, Zacatecas")]
    [InlineData("Guadalupe", "\"Guadalupe, Nuevo León\"")]
    [InlineData("San Luis", "San Luis Río Colorado, Sonora")]
    [InlineData("Tabasco", "Villahermosa, Tabasco")]
    [InlineData("Estado de México", "Toluca")]
    [InlineData("Cancún, Yucatán", "Cancún, Quintana Roo")]
    [InlineData("Guadalajra", "Guadalajara, Jalisco")]
    [InlineData("Hermosillo, Sonra", "'Sonora'")]
    [InlineData(",", "no place is known")]
    public void A_doubtful_name_is_refused_with_what_it_may_be(string typed, string offered) =>
        Assert.Contains(offered, Assert.Throws<InputException>(() => LocalityChoice.Of(typed)).Message);

    [Fact]
    public void The_far_largest_is_taken_and_the_others_are_named()
    {
        var (chosen, namesakes) = LocalityChoice.Of("Hermosillo");
        Assert.Equal("Sonora", chosen.State.Name);
        Assert.Contains("Hermosillo, Baja California", namesakes!.Listed.English);
    }

    [Theory]
    [InlineData("Guadalaj", "Guadalajara, Jalisco")]
    [InlineData("cd. obre", "Ciudad Obregón, Sonora")]
    [InlineData("obreg", "Ciudad Obregón, Sonora")]
    [InlineData("guadalupe, zac", "Guadalupe, Zacatecas")]
    [InlineData("matamoros coa", "Matamoros, Coahuila")]
    public void The_start_of_a_name_suggests_it(string typed, string expected) =>
        Assert.Equal(expected, Gazetteer.Starting(typed)[0].FullName);

    [Fact]
    public void A_candidate_that_is_listed_by_name_can_be_typed_back()
    {
        var random = new Random(7);
        var sample = Gazetteer.All.Take(100).Concat(random.GetItems([.. Gazetteer.All], 200));
        Assert.All(
            sample.Where(locality => Gazetteer.Named(locality.Name, locality.State).Count == 1),
            locality => Assert.Same(locality, LocalityChoice.Of(locality.FullName).Locality));
    }
}
