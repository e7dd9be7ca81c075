C     A WIND-DRIVEN OCEAN GYRE: ONE QUASI-GEOSTROPHIC LAYER IN A
C     RECTANGULAR BASIN WITH FREE-SLIP WALLS.
C
C       DZ/DT + J(PSI,Z) + BETA*DPSI/DX = CURL - DRAG*Z + VISC*LAP(Z)
C       LAP(PSI) = Z
C
C     TIME STEPS ARE LEAPFROG, WITH THE FRICTION ONE LEVEL BEHIND.
C     THE DECK IS READ FROM STANDARD INPUT.
      PROGRAM GYRE
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (MX=40, NX=40)
      DIMENSION PSI(0:MX,0:NX), Z(0:MX,0:NX), ZOLD(0:MX,0:NX)
      DIMENSION ZNEW(0:MX,0:NX), CURL(0:NX), BD(1), W(130000)
      CHARACTER*40 TITLE
      DATA PSI /1681*0D0/, Z /1681*0D0/, ZOLD /1681*0D0/
C
      READ (5,900) TITLE
      READ (5,*) M, N, NSTEPS, NPRINT
      READ (5,*) XL, YL, DEPTH, DT
      READ (5,910) BETA, TAU, DRAG, VISC
      WRITE (6,920) TITLE, M, N, XL/1D3, YL/1D3, BETA, TAU, DRAG, VISC
      DX = XL/M
      DY = YL/N
      PI = 4*ATAN(1D0)
      DO 10 J = 0, N
        CURL(J) = -TAU*PI/(1D3*DEPTH*YL)*SIN(PI*J/N)
   10 CONTINUE
C
      DO 60 ISTEP = 1, NSTEPS
        STEP = 2*DT
        IF (ISTEP .EQ. 1) STEP = DT
        DO 30 J = 1, N-1
          DO 20 I = 1, M-1
            DEL2 = (ZOLD(I+1,J)-2*ZOLD(I,J)+ZOLD(I-1,J))/DX**2
     1           + (ZOLD(I,J+1)-2*ZOLD(I,J)+ZOLD(I,J-1))/DY**2
            ZNEW(I,J) = ZOLD(I,J) + STEP*(CURL(J)
     1        - ARAKAW(PSI(I-1,J-1),Z(I-1,J-1),MX+1)/(DX*DY)
     2        - BETA*(PSI(I+1,J)-PSI(I-1,J))/(2*DX)
     3        - DRAG*ZOLD(I,J) + VISC*DEL2)
   20     CONTINUE
   30   CONTINUE
        DO 50 J = 1, N-1
          DO 40 I = 1, M-1
            ZOLD(I,J) = Z(I,J)
            Z(I,J) = ZNEW(I,J)
            PSI(I,J) = Z(I,J)
   40     CONTINUE
   50   CONTINUE
        CALL PWSCRT (MIN(ISTEP-1,1), 0D0, XL, M, 1, BD, BD,
     1    0D0, YL, N, 1, BD, BD, 0D0, PSI, MX+1, PERTRB, IERROR, W)
        IF (IERROR .NE. 0) STOP 1
        IF (MOD(ISTEP,NPRINT) .NE. 0) GO TO 60
        ENERGY = 0
        TOP = 0
        DO 56 J = 1, N-1
          DO 54 I = 1, M-1
            ENERGY = ENERGY - PSI(I,J)*Z(I,J)/(2*M*N)
            TOP = MAX(TOP,PSI(I,J))
   54     CONTINUE
   56   CONTINUE
        WRITE (6,930) ISTEP, NINT(ISTEP*DT/86400), ENERGY, TOP*DEPTH/1D6
   60 CONTINUE
C
      WRITE (6,940)
      DO 70 J = N-2, 2, -2
        WRITE (6,950) J, (PSI(I,J)*DEPTH/1D6, I = 1, M-1, M/10)
   70 CONTINUE
C
  900 FORMAT (A40)
  910 FORMAT (4E10.3)
  920 FORMAT (1H1,A/7H0GRID =,I4,2H X,I4,9H, BASIN =,F7.0,2H X,F7.0,
     1  3H KM/' BETA, TAU, DRAG, VISC =',1P,4D11.3/
     2  '0  STEP   DAY',T21,'ENERGY',T34,'TRANSPORT')
  930 FORMAT (1X,2I6,1PE16.8,0PF13.6)
  940 FORMAT (/' STREAM FUNCTION IN SVERDRUPS')
  950 FORMAT (1X,I3,(T5,10F7.3))
      END
C
C     ARAKAWA'S JACOBIAN J(P,Q) AT THE MIDDLE OF A 3 BY 3 BLOCK, FOR
C     UNIT SPACING. IT CONSERVES ENERGY AND ENSTROPHY.
      DOUBLE PRECISION FUNCTION ARAKAW (P, Q, LD)
      DOUBLE PRECISION P(LD,*), Q(LD,*)
      ARAKAW = ((P(3,2)-P(1,2))*(Q(2,3)-Q(2,1))
     1        - (P(2,3)-P(2,1))*(Q(3,2)-Q(1,2))
     2        + P(3,2)*(Q(3,3)-Q(3,1)) - P(1,2)*(Q(1,3)-Q(1,1))
     3        - P(2,3)*(Q(3,3)-Q(1,3)) + P(2,1)*(Q(3,1)-Q(1,1))
     4        + Q(2,3)*(P(3,3)-P(1,3)) - Q(2,1)*(P(3,1)-P(1,1))
     5        - Q(3,2)*(P(3,3)-P(3,1)) + Q(1,2)*(P(1,3)-P(1,1)))/12
      END
