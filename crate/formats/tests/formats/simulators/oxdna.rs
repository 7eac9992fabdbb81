use super::*;

fn strands(topology: &str) -> Result<Vec<Points>, Finding> {
    let scene = read_pair(text("t = 0\nb = 40 40 40\nE = 0 0 0\n<A><B>"), topology)?;
    Ok(points(&scene.frames[0]))
}

#[test]
fn a_strand_runs_from_each_nucleotide_to_its_5_prime_neighbour() {
    let forward = "8 2\n1 A 3 1\n1 A 0 2\n1 A 1 3\n1 A 2 0\n";
    let backward = "8 2\n1 A 1 3\n1 A 2 0\n1 A 3 1\n1 A 0 2\n";
    let ring = "2 T 7 5\n2 T 4 6\n2 T 5 7\n2 T 6 4\n";
    let shuffled = "2 T 6 7\n2 T -1 6\n2 T 5 4\n2 T 4 -1\n";
    assert_eq!(strands(&format!("{forward}{ring}")).unwrap(), [A, B]);
    assert_eq!(
        strands(&format!("{backward}{shuffled}")).unwrap(),
        [[0, 3, 2, 1].map(|k| A[k]), [1, 2, 0, 3].map(|k| B[k])]
    );
    let error = strands(&format!("{forward}{}", ring.replace("5 7", "7 5"))).unwrap_err();
    assert!(
        error
            .text
            .contains("disagree with others on their 3′ and 5′"),
        "{error}"
    );
}

#[test]
fn the_springs_of_a_protein_are_no_bonds() {
    let protein = "-1 K -1 1 2 3\n-1 M 0 2 3\n-1 K 1 3\n-1 G 2 -1\n";
    let dna = "1 T -1 5\n1 T 4 6\n1 T 5 7\n1 T 6 -1\n";
    assert_eq!(
        strands(&format!("8 2 4 4 1\n{protein}{dna}")).unwrap(),
        [A, B]
    );
}
