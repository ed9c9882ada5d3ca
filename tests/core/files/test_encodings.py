import pytest

from sunproof.documents.loading import load_document


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("cp1252", "Prüfung bei 20 °C, Größe 2 m²"),
        ("cp1252", "Essai d’été à Nîmes"),
        ("cp1250", "Przepływ wejściowy, 20 °C"),
        ("cp1251", "Испытание солнечного коллектора при 20 °C"),
        ("cp932", "太陽熱集熱器の性能試験"),
        ("gb18030", "太阳能集热器热性能试验"),
        ("cp1251", "Тест Омск"),
        ("cp949", "태양열 집열기 시험"),
        ("cp1253", "Δοκιμή ηλιακού συλλέκτη"),
        ("mac_roman", "Prüfstand für Röhren"),
        ("cp850", "Prüfstand für Röhren, 20 °C"),
    ],
)
def test_a_manifest_in_a_legacy_code_page(tmp_path, encoding, title):
    (tmp_path / "a.yaml").write_bytes(f"format: 1\ntitle: {title}\n".encode(encoding))
    assert load_document(tmp_path / "a.yaml", "a.yaml").content["title"] == title


def test_a_stray_windows_byte_in_utf_8_is_still_its_letter(tmp_path):
    (tmp_path / "a.yaml").write_bytes("title: Größe für ".encode() + "Röhren".encode("cp1252"))
    assert load_document(tmp_path / "a.yaml", "a.yaml").content["title"] == "Größe für Röhren"
