C     Poisson's equation on a stretched grid, by BLKTRI:
C
C       Uxx + Uyy = F,    0 < X < 1,   0 < Y < 1
C
C     The points are evenly spaced in S and T, where X = S**2 and
C     Y = T**2, so they crowd towards X = 0 and Y = 0. The coefficients
C     then vary in both directions, which is what BLKTRI is for. The
C     solution is (S*T)**5, and is given on all four sides. Each line
C     of the deck is one grid.
C
C     Swarztrauber and Sweet (1975) give 1.6478E-05 for M = 50, N = 63.
C     Their BLKTRI needed N+1 to be a power of 2. A program here gets
C     the later one, which takes any N.
      PROGRAM CROWD
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (MOST=255)
      DIMENSION U(MOST,MOST), W(22*MOST)
      DIMENSION S(MOST), AM(MOST), BM(MOST), CM(MOST)
      DIMENSION T(MOST), AN(MOST), BN(MOST), CN(MOST)
C
      PRINT '(A)', '    M    N  IERROR  LARGEST ERROR'
   10 READ (*,*,END=70) M, N
      IF (MIN(M,N).LT.5 .OR. MAX(M,N).GT.MOST) THEN
        PRINT '(A,I4)', 'M AND N MUST BE FROM 5 TO', MOST
        STOP 1
      END IF
      CALL AXIS (M, S, AM, BM, CM)
      CALL AXIS (N, T, AN, BN, CN)
C
C     F, less the known neighbours on the sides S = 1 and T = 1.
C     On the other two sides U is zero.
      DO 30 J = 1, N
        DO 20 I = 1, M
          U(I,J) = 3.75D0*S(I)*T(J)*(S(I)**4 + T(J)**4)
          IF (I.EQ.M) U(I,J) = U(I,J) - CM(M)*T(J)**5
          IF (J.EQ.N) U(I,J) = U(I,J) - CN(N)*S(I)**5
   20   CONTINUE
   30 CONTINUE
C
C     The call with IFLG = 0 prepares, and that with IFLG = 1 solves.
      DO 40 IFLG = 0, 1
        CALL BLKTRI (IFLG, 1, N, AN, BN, CN, 1, M, AM, BM, CM,
     &    MOST, U, IERROR, W)
        IF (IERROR.NE.0) THEN
          PRINT '(2I5,I8,A)', M, N, IERROR, '  NOT SOLVED'
          GO TO 10
        END IF
   40 CONTINUE
C
      WORST = 0
      DO 60 J = 1, N
        DO 50 I = 1, M
          WORST = MAX(WORST, ABS(U(I,J) - (S(I)*T(J))**5))
   50   CONTINUE
   60 CONTINUE
      PRINT '(2I5,I8,1PE15.4)', M, N, IERROR, WORST
      GO TO 10
   70 CONTINUE
      END
C
C     The N inner points of one direction, and the weights A, B, C of
C     the second derivative there. Each d/dX is d/dS divided by 2*S.
      SUBROUTINE AXIS (N, S, A, B, C)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      DIMENSION S(N), A(N), B(N), C(N)
      H = 1D0/(N+1)
      DO 10 I = 1, N
        S(I) = I*H
        A(I) = 1/(2*S(I)*H)/((2*S(I)-H)*H)
        C(I) = 1/(2*S(I)*H)/((2*S(I)+H)*H)
        B(I) = -A(I) - C(I)
   10 CONTINUE
      END
